# yaml-language-server: $schema=../../template_readings.schema.json
# Context, measurements and basic reports: TID 300 to 2999.
version: 1
readings:
  - template: 1000  # row 2
    sentence: a1f311d8d46f
    note: Only this item would show what kind of thing the source is.
    required_if: unknown
  - template: 1001  # row 1
    sentence: 003dd5617983
    note: Context that is left out counts as inherited, so no gap can be seen.
    required_if: unknown
  - template: 1001  # row 2
    sentence: 4189602f3150
    note: Context that is left out counts as inherited, so no gap can be seen.
    required_if: unknown
  - template: 1001  # row 3
    sentence: 8b1a956867bd
    note: Context that is left out counts as inherited, so no gap can be seen.
    required_if: unknown
  - template: 1002  # row 1
    sentence: 59401157bc29
    note: The observer is a device if the rows of one are there.
    required_if: present(row("3"))
  - template: 1002  # row 2
    sentence: eeca8f15b885
    note: A device without its type is one fault, which row 1 reports.
    required_if: value_is(row("1"), "121006", "DCM") or absent(row("1", "3"))
    forbidden_if: present(row("1")) and not value_is(row("1"), "121006", "DCM")
  - template: 1002  # row 3
    sentence: d3b914d7357e
    note: A device without its type is one fault, which row 1 reports.
    required_if: value_is(row("1"), "121007", "DCM")
    forbidden_if: present(row("1")) and not value_is(row("1"), "121007", "DCM")
  - template: 1006  # row 1
    sentence: 0c4c63bde2fa
    note: The subject is something else if the rows of such a subject are there.
    required_if: present(row("3", "4", "5"))
  - template: 1006  # row 3
    sentence: 72874b6bd36b
    note: A missing class is one fault, which row 1 reports.
    forbidden_if: present(row("1")) and not value_is(row("1"), "121026", "DCM")
  - template: 1006  # row 4
    sentence: 18a8464656dc
    note: A missing class is one fault, which row 1 reports.
    forbidden_if: present(row("1")) and not value_is(row("1"), "121027", "DCM")
  - template: 1006  # row 5
    sentence: b08d9b30d026
    note: A missing class is one fault, which row 1 reports.
    forbidden_if: present(row("1")) and not value_is(row("1"), "121192", "DCM")
  - template: 1007  # rows 2, 3, 7
    sentence: 29d043ef7e42
    note: Context that is left out counts as inherited, so no gap can be seen.
    required_if: unknown
  - template: 1009  # row 2
    sentence: 5d33597762f5
    note: Nothing else tells where the specimen came from.
    forbidden_if: unknown
  - template: 1401  # row 2
    sentence: fcb71f7e2269
    note: Rows 2, 5 and 6 are alternatives, so "or" is read as neither.
    required_if: concept_is(row("1"), "131184002", "SCT") and absent(row("5", "6"))
    forbidden_if: present(row("5", "6"))
  - template: 1401  # row 5
    sentence: 8763dbd6f4c8
    note: Rows 2, 5 and 6 are alternatives, so "or" is read as neither.
    required_if: concept_is(row("1"), "131184002", "SCT") and absent(row("2", "6"))
    forbidden_if: present(row("2", "6"))
  - template: 1401  # row 6
    sentence: b3106540856c
    note: Rows 2, 5 and 6 are alternatives, so "or" is read as neither.
    required_if: concept_is(row("1"), "131184002", "SCT") and absent(row("2", "5"))
    forbidden_if: present(row("2", "5"))
  - template: 1410  # row 7
    sentence: c03f28249668
    note: The list lacks row 8b, which names this row. As written, 8b could never be used.
    required_if: absent(row("5", "7b", "8b"))
    forbidden_if: present(row("5", "7b", "8b"))
  - template: 1602  # row 13
    sentence: 621d5f8c9ac4
    note: An entry without a modality may have it from its group (TID 1600).
    required_if: >-
      value_is(row("1"), "CR", "DCM") or value_is(row("1"), "DX", "DCM") or
      value_is(row("1"), "IO", "DCM") or value_is(row("1"), "MG", "DCM") or
      value_is(row("1"), "PX", "DCM") or value_is(row("1"), "RF", "DCM") or
      value_is(row("1"), "RG", "DCM") or value_is(row("1"), "XA", "DCM")
    forbidden_if: >-
      not (value_is(row("1"), "CR", "DCM") or value_is(row("1"), "DX", "DCM") or
      value_is(row("1"), "IO", "DCM") or value_is(row("1"), "MG", "DCM") or
      value_is(row("1"), "PX", "DCM") or value_is(row("1"), "RF", "DCM") or
      value_is(row("1"), "RG", "DCM") or value_is(row("1"), "XA", "DCM")) and (present(row("1")) or
      unknown)
  - template: 1602  # row 14
    sentence: '789253468540'
    note: An entry without a modality may have it from its group (TID 1600).
    required_if: >-
      value_is(row("1"), "CT", "DCM") or value_is(row("1"), "MR", "DCM") or
      value_is(row("1"), "PT", "DCM")
    forbidden_if: >-
      not (value_is(row("1"), "CT", "DCM") or value_is(row("1"), "MR", "DCM") or
      value_is(row("1"), "PT", "DCM")) and (present(row("1")) or unknown)
  - template: 1602  # row 15
    sentence: 6faa9fe85bde
    note: An entry without a modality may have it from its group (TID 1600).
    required_if: value_is(row("1"), "CT", "DCM")
    forbidden_if: not value_is(row("1"), "CT", "DCM") and (present(row("1")) or unknown)
  - template: 1602  # row 16
    sentence: 78826378d711
    note: An entry without a modality may have it from its group (TID 1600).
    required_if: value_is(row("1"), "MR", "DCM")
    forbidden_if: not value_is(row("1"), "MR", "DCM") and (present(row("1")) or unknown)
  - template: 1602  # row 17
    sentence: 2bb907e1ac21
    note: An entry without a modality may have it from its group (TID 1600).
    required_if: value_is(row("1"), "PT", "DCM")
    forbidden_if: not value_is(row("1"), "PT", "DCM") and (present(row("1")) or unknown)
  - template: 2001  # row 2
    sentence: 2708c2e974d1
    note: The rules of each IOD check which value types it takes.
    required_if: absent(row("1", "3", "4", "5"))
    forbidden_if: present(row("1", "3", "4", "5"))
  - template: 2001  # row 3
    sentence: dcd944c21a80
    note: The rules of each IOD check which value types it takes.
    required_if: absent(row("1", "2", "4", "5"))
    forbidden_if: present(row("1", "2", "4", "5"))
  - template: 2001  # row 4
    sentence: bf68e7ce8fdb
    note: The rules of each IOD check which value types it takes.
    required_if: absent(row("1", "2", "3", "5"))
    forbidden_if: present(row("1", "2", "3", "5"))
  - template: 2001  # row 5
    sentence: 55771ad3149d
    note: The rules of each IOD check which value types it takes.
    required_if: absent(row("1", "2", "3", "4"))
    forbidden_if: present(row("1", "2", "3", "4"))
  - template: 2006  # row 8
    sentence: 9363cc1ccb5e
    note: A fact of the patient or the procedure that the report need not record.
    required_if: unknown
  - template: 2006  # row 19
    sentence: 06d67fae6631
    note: A fact of the patient or the procedure that the report need not record.
    required_if: unknown
  - template: 2008  # row 3
    sentence: f57f87e41dcd
    note: A fact of the patient or the procedure that the report need not record.
    required_if: unknown
  - template: 2008  # row 6
    sentence: c898fdd20a89
    note: A fact of the patient or the procedure that the report need not record.
    required_if: unknown
    forbidden_if: unknown
  - template: 2008  # row 7
    sentence: 8c377c4cb42a
    note: A fact of the patient or the procedure that the report need not record.
    required_if: unknown
    forbidden_if: unknown
  - template: 2020  # row 2
    sentence: 52627c342b5d
    note: Only the item itself shows that this was prescribed.
    forbidden_if: unknown
  - template: 2020  # row 4
    sentence: 75d6f21426b1
    note: Only the item itself shows that this was prescribed.
    forbidden_if: unknown
  - template: 2021  # row 2
    sentence: 7446a14d7dac
    note: Only the item itself shows that this was prescribed.
    forbidden_if: unknown
  - template: 2021  # row 4
    sentence: 39d31d040690
    note: Only the item itself shows that this was prescribed.
    forbidden_if: unknown
  - template: 2021  # row 5
    sentence: e2acd82ad0e2
    note: Only the item itself shows that this was prescribed.
    forbidden_if: unknown
  - template: 2021  # row 6
    sentence: 6d9fd0b93190
    note: Only the item itself shows that this was prescribed.
    forbidden_if: unknown
  - template: 2021  # row 7
    sentence: 5deae5ca4791
    note: Only the item itself shows that this was prescribed.
    forbidden_if: unknown
  - template: 2021  # row 9
    sentence: e88d861c4966
    note: Only the item itself shows that this was prescribed.
    forbidden_if: unknown
