rules: ./form
kind: plain
depth: 8 in
reach: 3 ft
unconfirmed: [kind]
