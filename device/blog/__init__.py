"""The blog on the device: its storage, its service, and making an entry by voice. See docs/blog.md."""
