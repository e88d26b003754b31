# yaml-language-server: $schema=../../template_readings.schema.json
# Cardiology: TID 3000 to 3999.
version: 1
readings:
  - template: 3100  # rows 6, 7
    sentence: 5e4beea5588e
    note: Rows 6 and 7 have one condition, so each shows that it holds for the other.
    required_if: present(row("6", "7")) or unknown
    forbidden_if: unknown
  - template: 3103  # row 2
    sentence: 764587095a79
    note: Left open for a Key Object Selection, the two ophthalmic reports and private classes.
    required_if: >-
      matches(row("1").ReferencedSOPClassUID, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.88\.(?!59$)\d+")
    forbidden_if: >-
      matches(row("1").ReferencedSOPClassUID,
      r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.(?!88\.|78\.6$|79\.1$).*")
  - template: 3105  # row 8
    sentence: cec83a1529de
    note: Other sites, such as a fistula or a graft, may count as coronary too.
    forbidden_if: >-
      not (value_in(row("2"), "3015") or value_is(row("2"), "41801008", "SCT")) and unknown
  - template: [3108, 3808]  # rows 6; 6
    sentence: ede13f737471
    note: Only this item shows which device was the primary one.
    required_if: unknown
  - template: 3112  # row 2
    sentence: 761fbaa0083b
    note: Only this item shows the kind of specimen.
    forbidden_if: unknown
  - template: 3202  # row 12
    sentence: b8ae1a0e8aa9
    note: By row 13, two calibrations mean two planes.
    required_if: count(row("13")) == 2 or unknown
  - template: 3205  # rows 3, 4, 5
    sentence: 63915fd90552
    note: Only these items would name another program.
    required_if: unknown
  - template: 3205  # rows 7, 8
    sentence: d0c9bbc233a5
    note: The words are the meaning of a code in CID 3452.
    required_if: value_is(row("6"), "122488", "DCM")
  - template: 3301  # rows 6, 7
    sentence: 30273ac60314
    note: Rows 6 and 7 have one condition, so each shows that it holds for the other.
    required_if: present(row("6", "7")) or unknown
    forbidden_if: unknown
  - template: 3301  # row 9
    sentence: 777a75962d0e
    note: These rows are allowed only with imaging.
    required_if: present(row("10", "11", "12", "14")) or unknown
    forbidden_if: unknown
  - template: 3301  # row 10
    sentence: 81b1f83a7ba1
    note: Row 9 of TID 3301 names one kind of imaging, and does not rule out a second.
    forbidden_if: unknown
  - template: 3301  # row 11
    sentence: bb94697c22ce
    note: Row 9 of TID 3301 names one kind of imaging, and does not rule out a second.
    forbidden_if: unknown
  - template: 3301  # row 12
    sentence: 7900ca72d617
    note: Row 9 of TID 3301 names one kind of imaging, and does not rule out a second.
    forbidden_if: unknown
  - template: 3301  # row 14
    sentence: 79c27165378f
    note: Row 9 of TID 3301 names one kind of imaging, and does not rule out a second.
    forbidden_if: unknown
  - template: 3303  # row 3
    sentence: 31183bdf3d6d
    note: Row 2 reports it when both are missing.
    required_if: absent(row("2")) and unknown
    forbidden_if: present(row("2")) or unknown
  - template: 3303  # row 5
    sentence: 61a9d1ea159d
    note: A fact of this phase of the test that no other item records.
    required_if: unknown
    forbidden_if: unknown
  - template: 3303  # row 8
    sentence: 86debade9e98
    note: Row 9 of TID 3301 names one kind of imaging, and does not rule out a second.
    required_if: unknown
    forbidden_if: unknown
  - template: 3303  # row 9
    sentence: c0d2f70aafeb
    note: Row 9 of TID 3301 names one kind of imaging, and does not rule out a second.
    forbidden_if: unknown
  - template: 3304  # row 9
    sentence: 30273ac60314
    note: A fact of this phase of the test that no other item records.
    required_if: unknown
    forbidden_if: unknown
  - template: 3309  # row 4
    sentence: 51290dfc9e91
    note: TID 300 has a row for the same modifier, and an item that is matched there will do.
    required_if: >-
      concept_in(parent, "12222") and not concept_is(children(parent), "363698007", "SCT")
  - template: 3309  # row 6
    sentence: 2690dfdd3f17
    note: TID 300 has a row for the same modifier, and an item that is matched there will do.
    required_if: >-
      concept_in(parent, "12222") and not concept_is(children(parent), "363698007", "SCT")
  - template: 3309  # row 8
    sentence: 4f04079aa8f5
    note: TID 300 has a row for the same modifier, and an item that is matched there will do.
    required_if: >-
      concept_in(parent, "12222") and not concept_is(children(parent), "363698007", "SCT")
  - template: 3309  # row 10
    sentence: f5273e9b2500
    note: TID 300 has a row for the same modifier, and an item that is matched there will do.
    required_if: >-
      concept_in(parent, "12222") and not concept_is(children(parent), "363698007", "SCT")
  - template: 3320  # row 1
    sentence: d25ab37cb4c4
    note: The attribute is at the top level of the report.
    required_if: top.CompletionFlag == "COMPLETE"
  - template: 3507  # rows 3, 4
    sentence: 52f01114983d
    note: The ventricle and its parts in CID 3609. A site from outside the group decides nothing.
    required_if: >-
      value_is(row("2"), "87878005", "SCT") or value_is(row("2"), "128564006", "SCT") or
      value_is(row("2"), "70238003", "SCT") or value_is(row("2"), "13418002", "SCT")
    forbidden_if: >-
      value_is(row("2"), "53085002", "SCT") or value_is(row("2"), "128565007", "SCT") or
      value_is(row("2"), "8017000", "SCT") or value_is(row("2"), "44627009", "SCT") or
      value_is(row("2"), "45503006", "SCT")
  - template: 3507  # rows 5, 6
    sentence: c2bd383947f9
    note: The ventricle and its parts in CID 3609. A site from outside the group decides nothing.
    required_if: >-
      value_is(row("2"), "53085002", "SCT") or value_is(row("2"), "128565007", "SCT") or
      value_is(row("2"), "8017000", "SCT") or value_is(row("2"), "44627009", "SCT")
    forbidden_if: >-
      value_is(row("2"), "87878005", "SCT") or value_is(row("2"), "128564006", "SCT") or
      value_is(row("2"), "70238003", "SCT") or value_is(row("2"), "13418002", "SCT") or
      value_is(row("2"), "45503006", "SCT")
  - template: 3507  # rows 7, 8
    sentence: ae35d7819b29
    note: The site is among the outermost items of row 2.
    required_if: value_is(row("2"), "45503006", "SCT")
    forbidden_if: present(row("2")) and not value_is(row("2"), "45503006", "SCT")
  - template: 3508  # row 2
    sentence: fbe51f2e6e60
    note: There is one site, or there are two.
    required_if: absent(row("3", "4"))
    forbidden_if: present(row("3", "4"))
  - template: 3508  # rows 3, 4
    sentence: a9c657385c1e
    note: The two sites come as a pair. Row 2 reports it when there is none.
    required_if: absent(row("2")) and present(row("3", "4"))
    forbidden_if: present(row("2"))
  - template: 3515  # rows 3, 4
    sentence: 10ccc71f31e1
    note: The methods of CID 3628. Row 2 need not give one.
    required_if: >-
      value_is(children(row("2")), "371838001", "SCT") or value_is(children(row("2")), "371843008",
      "SCT") or unknown
    forbidden_if: value_is(children(row("2")), "373104003", "SCT") or unknown
  - template: 3602  # row 7
    sentence: e76014f3e418
    note: An indexed measurement need not say what it was divided by.
    required_if: unknown
  - template: 3803  # row 7
    sentence: 0e0edc6e5452
    note: The code for yes in CID 230.
    forbidden_if: not value_is(row("6"), "373066001", "SCT")
  - template: 3803  # row 11
    sentence: f955ca7ba010
    note: The two codes of CID 3738 that are no acute coronary syndrome.
    forbidden_if: >-
      absent(row("9")) or value_is(row("9"), "49-I", "NCDR") or value_is(row("9"), "49-II", "NCDR")
  - template: 3808  # row 19
    sentence: 754b8516c4f4
    note: The code for yes in CID 230.
    forbidden_if: not value_is(row("18"), "373066001", "SCT")
  - template: 3830  # row 8
    sentence: 25bf87a751be
    note: Only the item itself shows who the performer is.
    forbidden_if: unknown
  - template: 3830  # row 9
    sentence: 2c6c8681e702
    note: Only the item itself shows who the performer is.
    forbidden_if: unknown
  - template: 3990  # row 4
    sentence: 863ffb84610d
    note: Any one form of the graph will do, so "or" is read as none.
    required_if: absent(row("7", "8", "9"))
