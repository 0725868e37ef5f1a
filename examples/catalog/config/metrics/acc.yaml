id: acc
name: Accuracy
description: The share of items, from 0 to 1, where the likeliest choice is the right one.
direction: higher_is_better
type: percentage
tags: [accuracy]
