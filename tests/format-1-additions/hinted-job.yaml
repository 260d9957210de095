rules: ./hinted
t: 8 in
top: '#4 @ 6 in'
