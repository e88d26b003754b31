"""S3, against moto's server on this machine."""

import os
from itertools import count

import pytest

from iodc.batch import stores
from tests.batch.files import check, check_json, dicomdir, encoded, image, zip_of

for module in ("s3fs", "moto", "flask", "flask_cors"):
    pytest.importorskip(module, reason=f"needs {module}, of the dev extra")

ODD_KEYS = [
    *("/start", "//starts", "d//middle", "d///several//x", "d/middle"),
    *("d/./dot", "d/../up", "d/..", "d/.", "d/dot", "up"),
    *("d/", "d//", "/", "e/", "a", "a/b"),
    *("s p", " ", "q?x=1", "q?x=2", "q", "h#1", "p%20q", "p q", "p+q", "st*r", "b[1]/x"),
    *("c::d", "c", "http://x/y", "é/名", "back\\slash", "tab\tstop"),
]
FAULT = ["error type1-missing"]
_numbers = count()


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    """No client is made before the environment leads to this server, and to no real account."""
    from moto.server import ThreadedMotoServer

    nothing = str(tmp_path_factory.mktemp("aws") / "nothing")
    with pytest.MonkeyPatch.context() as patch:
        for name in list(os.environ):
            if name.upper().startswith(("AWS_", "FSSPEC_")) or name.upper().endswith("_PROXY"):
                patch.delenv(name)
        for name in ("AWS_CONFIG_FILE", "AWS_SHARED_CREDENTIALS_FILE", "BOTO_CONFIG"):
            patch.setenv(name, nothing)
        patch.setenv("FSSPEC_CONFIG_DIR", nothing)
        patch.setattr("fsspec.config.conf", {})
        patch.setenv("AWS_ACCESS_KEY_ID", "dummy")
        patch.setenv("AWS_SECRET_ACCESS_KEY", "dummy")
        patch.setenv("AWS_DEFAULT_REGION", "us-east-1")
        patch.setenv("AWS_EC2_METADATA_DISABLED", "true")
        server = ThreadedMotoServer("127.0.0.1", 0, verbose=False)
        server.start()
        patch.setenv("AWS_ENDPOINT_URL", f"http://127.0.0.1:{server.get_host_and_port()[1]}")
        import boto3

        try:
            yield boto3.Session().client("s3")
        finally:
            server.stop()


@pytest.fixture(scope="module")
def bucket(client):
    """Makes one, and gives its URL."""

    def make(objects):
        name = f"bucket{next(_numbers)}"
        client.create_bucket(Bucket=name)
        for key, content in objects.items():
            client.put_object(Bucket=name, Key=key, Body=content)
        return f"s3://{name}"

    return make


@pytest.fixture(scope="module")
def odd(bucket):
    return bucket({key: faulty() for key in ODD_KEYS} | {"marker/": b"", "a/": b"", "a//": b""})


def faulty():
    """Each has a UID of its own, so an object that is read in another's place shows as a twin."""
    return encoded(image(next(_numbers), ConversionType=None))


def keys(run, url):
    assert all(found == FAULT for found in run.found.values())
    assert list(run.found) == run.files
    return sorted(name.removeprefix(f"{url}/") for name in run.files)


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_every_object_is_checked_once_whatever_its_key(odd, jobs):
    assert keys(check_json(odd, "--jobs", jobs), odd) == sorted(ODD_KEYS)


def test_every_object_can_be_named_and_is_then_not_checked_again_with_its_folder(odd):
    named = [f"{odd}/{key}" for key in ODD_KEYS]
    assert keys(check_json(*named, "-j1"), odd) == sorted(ODD_KEYS)
    assert keys(check_json(*named[2:7], f"{odd}/d/", *named[7:10], "-j1"), odd) == sorted(
        key for key in ODD_KEYS if key.startswith("d/")
    )


@pytest.mark.parametrize(
    ("named", "meant"),
    [
        ("a", ["a", "a/b"]),
        ("a/", ["a/b"]),
        ("d//", ["d//", "d///several//x", "d//middle"]),
        ("c::d", ["c::d"]),
        ("q?x=1", ["q?x=1"]),
        ("d/m*", ["d//middle", "d/middle"]),
        ("d/do*", ["d/./dot", "d/dot"]),
        ("sta*", ["//starts", "/start"]),
        ("**/x", ["b[1]/x", "d///several//x", "http://x/y"]),
        ("b[1]/*", ["b[1]/x"]),
        ("*", sorted(ODD_KEYS)),
    ],
)
def test_a_url_stands_for_all_the_keys_that_it_may_mean(odd, named, meant):
    assert keys(check_json(f"{odd}/{named}", "-j1"), odd) == meant


@pytest.mark.parametrize("named", ["gone", "gone/", "d/mid", "*.gone", "gone/*"])
def test_a_url_that_stands_for_nothing_stops_the_run(odd, named):
    run = check(f"{odd}/up", f"{odd}/{named}")
    assert (run.code, run.err) == (2, f"iodc: {odd}/{named}: No such file or directory\n")


@pytest.mark.parametrize("url", ["s3://gone", "s3://gone/a", "s3://gone/*", "s3://", "s3://*/a"])
def test_a_missing_bucket_stops_the_run(client, url):
    run = check(url)
    assert (run.code, run.err.startswith(f"iodc: {url}: ")) == (2, True)


def test_an_empty_bucket_or_folder_does_not_pass_for_a_valid_one(bucket, odd):
    for url in (bucket({}), f"{odd}/marker"):
        assert check(url) == (2, "", f"iodc: no files in {url}\n")


def test_a_listing_goes_on_past_a_thousand_keys(bucket):
    from moto.core import DEFAULT_ACCOUNT_ID
    from moto.s3.models import s3_backends

    url = bucket({"z/last": b"x"})
    names = [f"{number:04}" for number in range(1005)]
    for name in names:  # Straight into the server, as a request for each takes too long.
        s3_backends[DEFAULT_ACCOUNT_ID]["aws"].put_object(url.removeprefix("s3://"), name, b"x")
    (top,) = stores.named(url)
    assert sorted(child.base for child in top.children()) == [*names, "z"]


def test_a_zip_file_and_a_prefix_of_the_same_name_are_both_checked(bucket):
    url = bucket({"d//a.zip": zip_of(("x", faulty())), "d//a.zip/x": faulty()})
    assert keys(check_json(url, "-j2"), url) == ["d//a.zip!/x", "d//a.zip/x"]
    assert check_json(f"zip://::{url}/d//a.zip").found == {f"zip://x::{url}/d//a.zip": FAULT}


def test_a_dicomdir_is_followed_below_an_empty_segment(bucket):
    url = bucket({"cd//DICOMDIR": dicomdir("A\\IM1"), "cd//A/IM1": faulty()})
    assert check_json(f"{url}/cd//DICOMDIR").found[f"{url}/cd//A/IM1"] == FAULT


def test_resuming_checks_only_the_objects_whose_etag_changed(bucket, client):
    first, second = encoded(image(1)), encoded(image(2))
    url = bucket({"d//a": first, "d/a": second})
    assert check(url, "--resume", "journal", "-j1").code == 0
    for key, content in {"d//a": encoded(image(1, Rows=9)), "d/a": second}.items():
        client.put_object(Bucket=url.removeprefix("s3://"), Key=key, Body=content)
    run = check_json(url, "--resume", "journal", "-j1")
    assert (list(run.found), run.err) == ([f"{url}/d//a"], "Took 1 file from journal.\n")


def test_an_object_that_goes_after_it_was_listed_is_unreadable(bucket, client, monkeypatch):
    url = bucket({"a": faulty(), "a/b": faulty()})
    children = stores.StoreNode.children

    def then_delete(node):
        listed = children(node)
        client.delete_object(Bucket=url.removeprefix("s3://"), Key="a")
        return listed

    monkeypatch.setattr(stores.StoreNode, "children", then_delete)
    assert check_json(url, "-j1").found == {f"{url}/a": ["error unreadable"], f"{url}/a/b": FAULT}


@pytest.mark.parametrize("refused", ["head_object", "list_objects_v2"])
def test_an_object_is_found_with_only_one_of_the_rights_to_read_and_to_list(
    odd, monkeypatch, refused
):
    from iodc.batch.stores.s3 import S3Store

    call = S3Store._call

    def guarded(store, method, **request):
        if method == refused:
            raise PermissionError("Access Denied")
        return call(store, method, **request)

    monkeypatch.setattr(S3Store, "_call", guarded)
    assert [node.name for node in stores.named(f"{odd}/up")] == [f"{odd}/up"]
    assert "Access Denied" in check(f"{odd}/gone").err


def test_one_version_of_an_object_can_be_named(bucket, client):
    url = bucket({})
    name = url.removeprefix("s3://")
    client.put_bucket_versioning(Bucket=name, VersioningConfiguration={"Status": "Enabled"})
    old = client.put_object(Bucket=name, Key="a", Body=faulty())["VersionId"]
    client.put_object(Bucket=name, Key="a", Body=encoded(image()))
    assert check(f"{url}/a").code == 0
    assert list(check_json(f"{url}/a?versionId={old}").found.values()) == [FAULT]


def test_a_key_that_only_looks_like_a_version_is_read_as_it_is(bucket):
    url = bucket({"a": faulty(), "a?versionId=1": faulty()})
    assert keys(check_json(url, "-j1"), url) == ["a", "a?versionId=1"]


def test_through_a_cache_odd_keys_are_reported_if_they_cannot_be_read(bucket):
    url = bucket({"d/": faulty(), "e/": b"", "e//x": faulty(), "f/": b"", "f/x": faulty()})
    found = check_json(f"simplecache::{url}", "-j1").found
    assert list(found.values()) == [["error unreadable"], ["error unreadable"], FAULT]
