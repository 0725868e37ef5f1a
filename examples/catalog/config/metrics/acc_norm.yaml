id: acc_norm
name: Length-normalized accuracy
description: Accuracy after dividing each choice's log-likelihood by its length.
direction: higher_is_better
type: percentage
tags: [accuracy]
