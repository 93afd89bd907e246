"""What anyone may do without an account: sessions, practice sets, units and worksheets."""
