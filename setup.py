"""Build the engine as a wheel. The repository root is the package, so name its parts here."""

from setuptools import find_packages, setup

if __name__ == "__main__":
    setup(
        package_dir={"radioreach": "."},
        packages=[
            "radioreach",
            *(f"radioreach.{name}" for name in find_packages(include=["engine*", "algorithms*"])),
        ],
        package_data={"radioreach": ["py.typed", "metadata.txt", "resources/**/*", "i18n/*.qm"]},
    )
