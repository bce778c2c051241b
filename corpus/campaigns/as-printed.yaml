# The two papers' rules as printed. It finds their four misprints, so it exits with status 1.
seed: 1
count: 20_000
variants: [as-printed]
