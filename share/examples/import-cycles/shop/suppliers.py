import json
import stock
