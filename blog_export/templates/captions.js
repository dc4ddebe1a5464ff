// Browsers draw captions only over a video, so those of a sound recording are copied to a line above it.
for (const track of document.querySelectorAll(".recording track")) {
  const line = track.closest(".recording").querySelector(".caption");
  track.track.mode = "hidden";
  track.track.addEventListener("cuechange", () => {
    const cue = track.track.activeCues[0];
    if (cue) line.textContent = cue.getCueAsHTML().textContent;
  });
}
