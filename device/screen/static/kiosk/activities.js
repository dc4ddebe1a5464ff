// What the device does in place of interpreting: its tasks and the blog.

import { h } from "../shared/dom.js";
import { blogInvitations, blogStage } from "./blog.js";
import { taskInvitations, taskStage } from "./task.js";

/** The buttons that start one. */
export function invitations(half, { task, blog }) {
  if (task?.active || blog?.active) return [];
  return [task && taskInvitations(half, task), blog && blogInvitations(half, blog)];
}

/** What this half shows of the one that is going on, or null. */
export function activity(half, { task, blog, asked }) {
  const own = asked?.language === half.language ? asked : null;
  const shown = (blog && !task?.active && blogStage(half, blog, own)) || (task && taskStage(half, task, own));
  return shown ? h("div.activity", {}, shown) : null;
}
