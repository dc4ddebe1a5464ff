"""Hardware in the loop: scripted scenarios, played to a real `tsuyaku run`. See docs/hil.md."""
