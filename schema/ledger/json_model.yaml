# DICOM JSON (PS3.18 F).
version: 1
ledger:
  PS3.18/F.1:
    636d1e3d7a4f: {checked: value-format}
    950b05e66d9b: {not_for_a_file: receiver}
  PS3.18/F.2:
    6ae7c7cc8c6f:
      checked: unreadable
      note: text in UTF-16 or UTF-32 is read too
  PS3.18/F.2.1:
    ae81318f86b2: {checked: unreadable}
  PS3.18/F.2.2:
    28d45e9b03d0:
      checked: json-order
      note: a note, as every reader still gets the same data set
    9b4c4aaa2940:
      checked: json-form
      note: a warning, as every reader still gets the same data set
    7d5d955287a7: {checked: [json-form, json-model]}
    ecf5efe6a7f7: {checked: [json-model, json-form]}
    3e5271ba92e9: {checked: json-model}
    89b456cf02ac: {checked: json-model}
    d29cb7329331: {checked: json-model}
    f89ea663e854: {checked: json-model}
    377fe9695ca3: {checked: json-model}
    301a07088aa6: {checked: json-model}
    df72026a7229: {checked: json-model}
    728cbae5c07e: {checked: json-model}
    cab94dc7840e:
      checked: json-model
      note: the URI is neither parsed nor followed
    00809e183ca6: {checked: json-model}
  PS3.18/F.2.3:
    1bec7ce8c2b5: {checked: json-model}
    5442f59d932d: {checked: json-model}
    7d634416ff94: {checked: [value-format, value-length]}
    3c9ad7f5aeb4: {checked: [json-model, json-form]}
  PS3.18/F.2.4:
    1546cbccd5ec: {checked: json-model}
  PS3.18/F.2.5:
    21eecd02a090:
      checked: json-form
      note: a warning, as every reader still gets the same data set
    73c041b35208: {checked: json-model}
  PS3.18/F.2.6:
    189c38fed367:
      checked: json-model
      note: the URI is neither parsed nor followed
  PS3.18/F.2.7:
    561f031053de: {checked: json-model}
    e20f012c8829: {checked: json-model}
    eccfa558e926: {checked: value-length}
  PS3.18/F.3.1:
    e047ba50ee8e: {not_for_a_file: explains}
    c28bb3a7d640: {checked: duplicate-tag}
