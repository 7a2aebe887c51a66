import billing
import stock
