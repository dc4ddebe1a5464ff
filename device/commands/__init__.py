"""One module for each command. Each imports the models only when it runs, so that `--help` is quick."""
