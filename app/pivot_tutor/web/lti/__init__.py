"""LTI 1.3: being registered, launched and linked by an LMS, and sending its gradebook the scores."""
