"""Turning a spoken message into a blog entry, and entries into a site. See docs/blog.md."""

from tsuyaku.blog_export.entry import Entry, Media
from tsuyaku.blog_export.hugo import export_hugo
from tsuyaku.blog_export.keepsake import keepsake
from tsuyaku.blog_export.rendering import Site
from tsuyaku.blog_export.site import export_site

__all__ = ["Entry", "Media", "Site", "export_hugo", "export_site", "keepsake"]
