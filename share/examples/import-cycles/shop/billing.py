from customers import address
