import sys
import orders
