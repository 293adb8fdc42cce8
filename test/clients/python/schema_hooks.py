"""Keeps the examples in openapi.yaml stored, so that schemathesis gets further than a 404."""

import os
from typing import Any

import requests
import schemathesis

STORED: list[tuple[str, str, Any]] = [
    ("PUT", "/rule-sets/deals", {"rules": "deal :- lemma(buy)."}),
    ("PUT", "/entities/sports", {}),
    ("POST", "/entities/sports", [{"id": "1", "text": "golf"}]),
    ("PUT", "/categories/sports", [{"categoryId": "1", "query": "concept('golf')"}]),
]


def store() -> None:
    headers = {"X-TextRazor-Key": os.environ["SCHEMA_KEY"]}
    for method, path, body in STORED:
        url = os.environ["ENDPOINT"] + path
        requests.request(method, url, json=body, headers=headers, timeout=120).raise_for_status()


@schemathesis.hook
def after_call(_context: object, case: Any, response: Any) -> None:
    # The stateful phase checks that what was deleted stays so.
    is_stateful = case.meta and case.meta.phase.name == "stateful"
    if case.method == "DELETE" and response.status_code == 200 and not is_stateful:
        store()


store()
