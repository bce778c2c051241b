# A few seconds on the reference rules. It should find nothing, and fire every rule.
seed: 1
count: 20_000
