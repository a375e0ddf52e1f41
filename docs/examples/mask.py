"""Finds and masks two words. The first has a particle fused onto it in the text."""

import tsheg

words = tsheg.Filter({"ཉི་མ": "sky", "free money": "spam"})

text = "ཉི་མའི་འོད། FREE money!"
for match in words.find(text):
    print(f"{text[match.begin : match.end]}: {match.tags[0]}")
print(words.mask(text))
