# yaml-language-server: $schema=../../template_readings.schema.json
# CAD, breast and prostate reports: TID 4000 to 4999.
version: 1
readings:
  - template: 4001  # row 3
    sentence: 799eb0d19d64
    note: The findings are reported within this row, so it is there whenever they are.
    required_if: unknown
  - template: 4004  # rows 5, 6
    sentence: 49c463a45b7c
    note: With one item in all, the other row is reported as missing.
    required_if: count(row("5", "6")) < 2
  - template: 4004  # row 7
    sentence: 04e7a2410196
    note: Only these items would show that it comes from another report.
    required_if: unknown
    forbidden_if: unknown
  - template: 4006  # row 26
    sentence: 1b89a8993a79
    note: Only these items would show that it comes from another report.
    required_if: unknown
    forbidden_if: unknown
  - template: 4014  # row 3
    sentence: e94f7fbadf0e
    note: The words demand the item, and the type UC does not. A rule gives a warning.
    required_if: present(row("2")) and unknown
  - template: 4020  # row 15
    sentence: a733bc53527a
    note: Says how to get the value, and sets no condition.
  - template: 4020  # row 16
    sentence: c83025197fa5
    note: Depends on the image, which is another data set.
    forbidden_if: unknown
  - template: 4020  # row 17
    sentence: 03fb7584f5cf
    note: Depends on the image, which is another data set.
    forbidden_if: unknown
  - template: 4020  # row 18
    sentence: d17cd86e9110
    note: Depends on the image, which is another data set.
    forbidden_if: unknown
  - template: 4020  # rows 19, 20
    sentence: 62d7fdf5728b
    note: The rest of the sentence is about the value, which is in another data set.
    required_if: present(row("18"))
  - template: 4020  # row 21
    sentence: 122e306b0dc7
    note: Depends on the image, which is another data set.
    forbidden_if: unknown
  - template: 4020  # row 22
    sentence: fc5d3df32be4
    note: The rest of the sentence is about the value, which is in another data set.
    required_if: present(row("21"))
  - template: 4020  # row 23
    sentence: d179cc3e6add
    note: The rest of the sentence is about the value, which is in another data set.
    required_if: present(row("21"))
  - template: 4020  # row 24
    sentence: d826eb565548
    note: The rest of the sentence is about the value, which is in another data set.
    required_if: present(row("21"))
  - template: 4020  # row 25
    sentence: a9b934b17941
    note: The rest of the sentence is about the value, which is in another data set.
    required_if: present(row("21"))
  - template: 4020  # row 26
    sentence: e0a3e241abb1
    note: The rest of the sentence is about the value, which is in another data set.
    required_if: present(row("21"))
  - template: 4020  # row 27
    sentence: d3a352617348
    note: Depends on the image, which is another data set.
    forbidden_if: unknown
  - template: 4020  # row 28
    sentence: b8581917ca4a
    note: The rest of the sentence is about the value, which is in another data set.
    required_if: present(row("27"))
  - template: 4022  # row 1
    sentence: ac7022fa047e
    note: Only this item would show what kind of thing the source is.
    required_if: unknown
  - template: [4102, 4125]  # rows 10; 6
    sentence: f2e706b5fc20
    note: Only these items would show that it comes from another report.
    required_if: unknown
    forbidden_if: unknown
  - template: 4102  # rows 13, 14
    sentence: 0e7ef02b7dc7
    note: With one item in all, the other row is reported as missing.
    required_if: count(row("13", "14")) < 2
  - template: 4104  # row 7
    sentence: e0e87eb22ad1
    note: Which detection a finding belongs to is left open.
    forbidden_if: >-
      not value_is(row("6"), "111151", "DCM") or absent(row_of("4023", "1")) or unknown
  - template: [4104, 4127]  # rows 10; 6
    sentence: 2972cf77a819
    note: Only these items would show that it comes from another report.
    required_if: unknown
    forbidden_if: unknown
  - template: 4122  # row 11
    sentence: 040c93bfee18
    note: Depends on the image, which is another data set.
    required_if: unknown
  - template: 4125  # row 4
    sentence: b084d6f0cb6d
    note: Which detection a finding belongs to is left open.
    forbidden_if: >-
      not value_is(row("3"), "111151", "DCM") or absent(row_of("4023", "1")) or unknown
  - template: 4127  # row 4
    sentence: 4ec503668d63
    note: Which detection a finding belongs to is left open.
    forbidden_if: >-
      not value_is(row("3"), "111151", "DCM") or absent(row_of("4023", "1")) or unknown
  - template: 4201  # row 6
    sentence: 7e7a5b675f90
    note: The words are the meaning of a code in CID 6051.
    forbidden_if: not value_is(row("4"), "111402", "DCM")
  - template: [4304, 4305]  # rows 12; 12
    sentence: bd863578c539
    note: The numbers are those of TID 1500. Here row 6 is a laterality, and no alternative.
    required_if: unknown
