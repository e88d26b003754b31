# DICOM JSON (PS3.18 F).
cases:
  - of: {PS3.18/F.1: [636d1e3d7a4f], PS3.18/F.2.3: [7d634416ff94]}
    finds: value-format
    json: '{"00090010": {"vr": "LO", "Value": ["ACME"]}, "00091001": {$}}'
    keeps: '"vr": "DA", "Value": ["20200101"]'
    breaks:
      - '"vr": "DA", "Value": ["2020-01-01"]'
      - '"vr": "IS", "Value": [1.5]'
      - '"vr": "LO", "Value": ["a\tb"]'

  - of: {PS3.18/F.2.3: [7d634416ff94]}
    finds: value-length
    json: '{"00090010": {"vr": "LO", "Value": ["ACME"]}, "00091001": {$}}'
    keeps: '"vr": "SH", "Value": ["aaaaaaaaaaaaaaaa"]'
    breaks:
      - '"vr": "SH", "Value": ["aaaaaaaaaaaaaaaaa"]'
      - '"vr": "DS", "Value": [0.12345678901234568]'

  - of: {PS3.18/F.2: [6ae7c7cc8c6f]}
    finds: unreadable
    json: '{"00100020": {"vr": "LO", "Value": ["$"]}}'
    keeps: "\xe9"
    breaks: "\udce9"

  - of: {PS3.18/F.2.1: [ae81318f86b2]}
    finds: unreadable
    json: '[{"00100020": {"vr": "LO"}}$]'
    keeps: ''
    breaks: ', 1'

  - of: {PS3.18/F.2.2: [28d45e9b03d0]}
    finds: json-order
    json: '{$}'
    keeps: '"00080070": {"vr": "LO"}, "00081010": {"vr": "SH"}'
    breaks: '"00081010": {"vr": "SH"}, "00080070": {"vr": "LO"}'

  - of: {PS3.18/F.2.2: [9b4c4aaa2940]}
    finds: json-form
    json: '{$}'
    keeps: '"00080070": {"vr": "LO"}'
    breaks: '"00080000": {"vr": "UL", "Value": [8]}, "00080070": {"vr": "LO"}'

  - of: {PS3.18/F.2.2: [7d5d955287a7]}
    finds: json-form
    json: '{"$": {"vr": "UI"}}'
    keeps: 0020000D
    breaks: 0020000d

  - of: {PS3.18/F.2.2: [7d5d955287a7]}
    finds: json-model
    json: '{"00080070": {"vr": "LO"}, "$": {"vr": "UI"}}'
    keeps: 0020000D
    breaks: ['0020,000D', StudyInstanceUID]

  - of: {PS3.18/F.3.1: [c28bb3a7d640]}
    finds: duplicate-tag
    json: '{"00080070": {"vr": "LO"}, $}'
    keeps: '"00081010": {"vr": "SH"}'
    breaks: '"00080070": {"vr": "LO"}'

  - of: {PS3.18/F.2.2: [3e5271ba92e9], PS3.18/F.2.3: [1bec7ce8c2b5]}
    finds: json-model
    json: '{"00280106": {$}}'
    keeps: '"vr": "US", "Value": [1]'
    breaks:
      - '"Value": [1]'
      - '"VR": "US", "Value": [1]'
      - '"vr": "US or SS", "Value": [1]'
      - '"vr": "us"'
      - '"vr": ["US"]'

  - of: {PS3.18/F.2.2: [ecf5efe6a7f7]}
    finds: json-model
    json: '{"00090010": {"vr": "LO", "Value": ["ACME"]}, "00091001": {$}}'
    keeps: '"vr": "LO"'
    breaks:
      - '"vr": "LO", "value": ["a"]'
      - '"vr": "LO", "Values": ["a"]'
      - '"vr": "LO", "Text": "a"'
      - '"vr": "OB", "inlineBinary": "AAAA"'
      - '"vr": "OB", "BulkDataURL": "a"'
      - '"vr": "LO", "Value": ["a"], "Value": ["b"]'

  - of: {PS3.18/F.2.2: [ecf5efe6a7f7]}
    finds: json-form
    json: '{"00090010": {"vr": "LO", "Value": ["ACME"]}, "00091001": {$}}'
    keeps: '"vr": "LO", "Value": ["a"]'
    breaks: ['"vr": "LO", "Value": ["a"], "comment": 1', '"vr": "LO", "keyword": "A"']

  - of: {PS3.18/F.2.2: [89b456cf02ac]}
    finds: json-model
    json: '{"00090010": {"vr": "LO", "Value": ["ACME"]}, "00091001": {$}}'
    keeps: '"vr": "OB", "InlineBinary": "AAAA"'
    breaks: '"vr": "OB", "InlineBinary": "AAAA", "BulkDataURI": "a"'

  - of: {PS3.18/F.2.2: [d29cb7329331, f89ea663e854], PS3.18/F.2.4: [1546cbccd5ec]}
    finds: json-model
    json: '{"00090010": {"vr": "LO", "Value": ["ACME"]}, "00091001": {$}}'
    keeps: ['"vr": "CS", "Value": ["A", "B"]', '"vr": "LT", "Value": ["a\\b"]']
    breaks:
      - '"vr": "CS", "Value": "A"'
      - '"vr": "CS", "Value": ["A\\B"]'
      - '"vr": "LT", "Value": ["a", "b"]'
      - '"vr": "OW", "Value": [1]'
      - '"vr": "OB", "Value": ["AAAA"]'
      - '"vr": "UN", "Value": ["a"]'

  - of: {PS3.18/F.2.2: [377fe9695ca3, 301a07088aa6]}
    finds: json-model
    json: '{"00081050": {"vr": "PN", "Value": [$]}}'
    keeps: ['{"Alphabetic": "A^B"}', '{"Phonetic": "a"}', 'null, {}']
    breaks:
      - '"A^B"'
      - '{"alphabetic": "A^B"}'
      - '{"Alphabetic": "A", "Kanji": "b"}'
      - '{"Alphabetic": 0}'
      - '{"Alphabetic": "A=B"}'
      - '{"Alphabetic": {"FamilyName": "A"}}'

  - of: {PS3.18/F.2.2: [df72026a7229, 728cbae5c07e], PS3.18/F.2.5: [73c041b35208]}
    finds: json-model
    json: '{"00081032": {"vr": "SQ", "Value": [$]}}'
    keeps: ['', '{}']
    breaks: ['null', '[]', '"a"']

  - of: {PS3.18/F.2.2: [cab94dc7840e], PS3.18/F.2.6: [189c38fed367]}
    finds: json-model
    json: '{"00090010": {"vr": "LO", "Value": ["ACME"]}, "00091001": {$}}'
    keeps:
      - '"vr": "DS", "BulkDataURI": "a"'
      - '"vr": "UV", "BulkDataURI": "a"'
      - '"vr": "UC", "BulkDataURI": "a"'
      - '"vr": "UN", "BulkDataURI": "a"'
    breaks:
      - '"vr": "UI", "BulkDataURI": "a"'
      - '"vr": "LO", "BulkDataURI": "a"'
      - '"vr": "SQ", "BulkDataURI": "a"'
      - '"vr": "AT", "BulkDataURI": "a"'
      - '"vr": "OB", "BulkDataURI": 1'
      - '"vr": "OB", "BulkDataURI": ""'

  - of: {PS3.18/F.2.2: [00809e183ca6], PS3.18/F.2.7: [561f031053de, e20f012c8829]}
    finds: json-model
    json: '{"00090010": {"vr": "LO", "Value": ["ACME"]}, "00091001": {$}}'
    keeps:
      - '"vr": "OV", "InlineBinary": "AAAAAAAAAAA="'
      - '"vr": "UN", "InlineBinary": "AAAAAAAAAAA="'
    breaks:
      - '"vr": "US", "InlineBinary": "AAA="'
      - '"vr": "LO", "InlineBinary": "YWI="'
      - '"vr": "SQ", "InlineBinary": "AAAA"'
      - '"vr": "OB", "InlineBinary": "#"'
      - '"vr": "OW", "InlineBinary": ["AAA=", "AAA="]'

  - of: {PS3.18/F.2.7: [eccfa558e926]}
    finds: value-length
    json: '{"00090010": {"vr": "LO", "Value": ["ACME"]}, "00091001": {$}}'
    keeps: '"vr": "OF", "InlineBinary": "AAAAAA=="'
    breaks: '"vr": "OF", "InlineBinary": "AAA="'

  - of: {PS3.18/F.2.3: [5442f59d932d]}
    finds: json-model
    json: '{"00090010": {"vr": "LO", "Value": ["ACME"]}, "00091001": {$}}'
    keeps:
      - '"vr": "DS", "Value": [1.5, "1.50"]'
      - '"vr": "UV", "Value": [1, "18446744073709551615"]'
      - '"vr": "FD", "Value": [1, "NaN", "-Infinity"]'
      - '"vr": "US", "Value": [1.0]'
    breaks:
      - '"vr": "US", "Value": [true]'
      - '"vr": "FD", "Value": [true]'
      - '"vr": "IS", "Value": [true]'
      - '"vr": "DS", "Value": [true]'
      - '"vr": "SV", "Value": [true]'
      - '"vr": "US", "Value": ["1"]'
      - '"vr": "FL", "Value": ["1.5"]'
      - '"vr": "SV", "Value": ["1_0"]'
      - '"vr": "US", "Value": [1.5]'
      - '"vr": "SS", "Value": [32768]'
      - '"vr": "LO", "Value": [1]'

  - of: {PS3.18/F.2.3: [3c9ad7f5aeb4]}
    finds: json-model
    json: '{"00090010": {"vr": "LO", "Value": ["ACME"]}, "00091001": {$}}'
    keeps: '"vr": "AT", "Value": ["0020000D"]'
    breaks: ['"vr": "AT", "Value": [2097165]', '"vr": "AT", "Value": ["(0020,000D)"]']

  - of: {PS3.18/F.2.3: [3c9ad7f5aeb4]}
    finds: json-form
    json: '{"00090010": {"vr": "LO", "Value": ["ACME"]}, "00091001": {$}}'
    keeps: '"vr": "AT", "Value": ["0020000D"]'
    breaks: '"vr": "AT", "Value": ["0020000d"]'

  - of: {PS3.18/F.2.5: [21eecd02a090]}
    finds: json-form
    json: '{"00090010": {"vr": "LO", "Value": ["ACME"]}, "00091001": {$}}'
    keeps: ['"vr": "LO"', '"vr": "SQ", "Value": []', '"vr": "LO", "Value": ["a", null]']
    breaks:
      - '"vr": "LO", "Value": []'
      - '"vr": "LO", "Value": null'
      - '"vr": "OB", "InlineBinary": ""'
