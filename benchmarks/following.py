"""How many annotations, and how many plain links, stay on their faces through seeded edits."""

import sys

import edits

first, last = map(int, sys.argv[1:3]) if len(sys.argv) > 1 else (2000, 2060)
score = edits.run(range(first, last))
print(f"Following, seeds {first} to {last - 1}:", dict(score.edits))
for who in ("workbench", "link"):
    counts = {what: score.counts[who, what] for what in ("surviving", "deleted", "wrong")}
    print(f"  {who}: {score.followed(who):.1%} followed; {counts}")
if score.wrong:
    print("  wrong (seed, edit, feature):", score.wrong)
sys.exit(bool(score.wrong) or score.followed("workbench") < 0.95)
