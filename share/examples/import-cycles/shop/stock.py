import suppliers
