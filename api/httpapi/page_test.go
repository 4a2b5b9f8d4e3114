package httpapi

const list = "Item,Length (cm),Width (cm),Height (cm),Qty,Remark\n<img src=x>,120,80,100,12,a\nDrum,60,60,90,20,b\n"
