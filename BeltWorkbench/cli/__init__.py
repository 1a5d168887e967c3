"""The command line. Its flags are public; its modules are not. See docs/command-line.md."""
