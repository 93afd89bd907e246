"""Integer programs. A branch or a cut is one more row in an optimal dictionary, followed by dual steps."""
