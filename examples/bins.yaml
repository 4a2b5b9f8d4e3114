# Many boxes of a few kinds, one type of crate, and no loading rules. Every algorithm for bins takes this.
name: crates
objective: bins
units: {length: cm}
containers:
  - {id: crate, length: 120, width: 100, height: 100}
items:
  - {id: monitor, length: 70, width: 45, height: 20, quantity: 60}
  - {id: printer, length: 55, width: 48, height: 38, quantity: 40}
  - {id: desktop, length: 52, width: 28, height: 50, quantity: 50}
  - {id: router, length: 30, width: 24, height: 12, quantity: 150}
