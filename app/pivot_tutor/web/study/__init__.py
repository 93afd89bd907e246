"""What anyone may do without an account: sessions, practice sets, lessons and worksheets."""
