"""S3, by exact keys. A key is any text, whereas s3fs takes it for a path and tidies its slashes."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from s3fs import S3FileSystem

from iodc.batch.stores.entries import Entry, Store


class _ExactKeys(S3FileSystem):  # type: ignore[misc]
    @classmethod
    def _strip_protocol(cls, path: str) -> str:
        return path

    def split_path(self, path: str) -> tuple[str, str, None]:
        bucket = super().split_path(path)[0]
        return bucket, path[len(bucket) + 1 :], None


class S3Store(Store):
    identity = "s3"

    def __init__(self, url: str) -> None:
        self._scheme, _, path = url.partition("://")
        self.path = path.lstrip("/")
        self._system = _ExactKeys(use_listings_cache=False, version_aware=False)
        bucket = self._system.split_path(self.path)[0]
        if not bucket or "*" in bucket:
            raise OSError(0, "name one bucket")

    def find(self, path: str) -> list[Entry]:
        bucket, key, _ = self._system.split_path(path)
        if not key:
            self._first(bucket, "")  # Fails if there is no such bucket.
            return [Entry(f"{bucket}/", "folder")]
        if key.endswith("/"):
            return [Entry(path, "folder")] if self._first(bucket, key) else []
        # One may be allowed to read but not to list, or to list only below some prefix.
        found, refusal = [], None
        try:
            head = self._call("head_object", Bucket=bucket, Key=key)
            found.append(_file(bucket, {**head, "Key": key, "Size": head["ContentLength"]}))
        except FileNotFoundError:
            pass
        except PermissionError as error:
            refusal = error
            with suppress(PermissionError):
                found += [_file(bucket, o) for o in self._first(bucket, key) if o["Key"] == key]
        try:
            if self._first(bucket, f"{key}/"):
                found.append(Entry(f"{path}/", "folder"))
        except PermissionError as error:
            refusal = error
        if refusal and not found:
            raise refusal
        return found

    def children(self, folder: str) -> list[Entry]:
        bucket, prefix, _ = self._system.split_path(folder)
        entries = []
        for page in self._pages(Bucket=bucket, Prefix=prefix, Delimiter="/"):
            for each in page.get("CommonPrefixes", ()):
                entries.append(Entry(f"{bucket}/{each['Prefix']}", "folder"))
            for each in page.get("Contents", ()):
                is_marker = each["Key"].endswith("/") and not each["Size"]
                if not is_marker:
                    entries.append(_file(bucket, each))
        return list(dict.fromkeys(entries))

    def open(self, address: str, mode: str, block_size: int) -> Any:
        file = self._system.open(address, mode, block_size=block_size)
        if file.details["type"] != "file":  # It has gone, and s3fs found a prefix in its place.
            raise FileNotFoundError(0, "No such file or directory")
        return file

    def shown(self, path: str) -> str:
        return f"{self._scheme}://{path}"

    def _first(self, bucket: str, prefix: str) -> list[Mapping[str, Any]]:
        # A page may be empty though more follow.
        pages = self._pages(Bucket=bucket, Prefix=prefix, MaxKeys=1)
        return next((page["Contents"] for page in pages if page.get("Contents")), [])

    def _pages(self, **request: object) -> Iterator[Mapping[str, Any]]:
        while True:
            page = self._call("list_objects_v2", **request)
            yield page
            if not page.get("IsTruncated"):
                return
            request["ContinuationToken"] = page["NextContinuationToken"]

    def _call(self, method: str, **request: object) -> Any:
        return self._system.call_s3(method, **self._system.req_kw, **request)


def _file(bucket: str, listed: Mapping[str, Any]) -> Entry:
    version = listed.get("ETag") or listed.get("LastModified")
    stamp = f"{listed['Size']} {version}" if version else None
    return Entry(f"{bucket}/{listed['Key']}", "file", stamp)
