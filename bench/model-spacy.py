"""Times spaCy's small English pipeline for bench/model.ts.

For each line of input, a JSON string, it prints the CPU seconds that annotating the text took.
"""

import json
import sys
import time

import spacy
from spacy.util import get_installed_models

small = [name for name in get_installed_models() if name.startswith("en_core_web_sm")]
if not small:
    sys.exit("spaCy has no small English model. Install en_core_web_sm.")
pipeline = spacy.load(small[0], exclude=["lemmatizer"])
for line in sys.stdin:
    text = json.loads(line)
    started = time.process_time()
    pipeline(text)
    print(time.process_time() - started, flush=True)
