"""Where tasks are found: the home's `tasks` folder, and then those that are shipped."""

from pathlib import Path

from tsuyaku.dialogue.tasks.loading import SHIPPED, load_task
from tsuyaku.dialogue.tasks.task import Task
from tsuyaku.models.errors import TsuyakuError

_SUFFIXES = (".yaml", ".yml")


def task_files(home: Path) -> dict[str, Path]:
    """By the file's name, so that a venue's `nearby.yaml` takes the place of the shipped one."""
    folders = [folder for folder in (SHIPPED, home / "tasks") if folder.is_dir()]
    paths = [path for folder in folders for path in sorted(folder.iterdir())]
    return {
        path.stem: path for path in paths if path.suffix.lower() in _SUFFIXES and path.name[0] not in ".~"
    }


def find_task(name_or_path: str, home: Path) -> Task:
    files = task_files(home)
    if name_or_path in files:
        return load_task(files[name_or_path])
    if Path(name_or_path).suffix or "/" in name_or_path:
        return load_task(Path(name_or_path))
    raise TsuyakuError(f"there is no task {name_or_path}; give a YAML file or one of: {', '.join(files)}")


def enabled_tasks(enabled: tuple[str, ...] | None, home: Path) -> list[Task]:
    tasks: dict[str, Task] = {}
    for name in dict.fromkeys(task_files(home) if enabled is None else enabled):
        task = find_task(name, home)
        if other := tasks.get(task.name):
            raise TsuyakuError(f"{task.path} and {other.path} both define the task {task.name}")
        tasks[task.name] = task
    return list(tasks.values())
