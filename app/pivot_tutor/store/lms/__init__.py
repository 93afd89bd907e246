"""What is stored for courses that are inside an LMS."""
