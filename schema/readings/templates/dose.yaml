# yaml-language-server: $schema=../../template_readings.schema.json
# Radiation dose and imaging agents: TID 10000 and above.
version: 1
readings:
  - template: 10001  # row 11
    sentence: d113014b5ab3
    note: A system has one plane or two.
    required_if: absent(row("12", "13"))
    forbidden_if: present(row("12", "13"))
  - template: 10001  # rows 12, 13
    sentence: d22ebac46960
    note: The two planes come as a pair. Row 11 reports it when there is none.
    required_if: absent(row("11")) and present(row("12", "13"))
    forbidden_if: present(row("11"))
  - template: [10002, 10041]  # rows 3; 3
    sentence: d267a046d23e
    note: Depends on what the equipment knows or does, which only this item shows.
    required_if: unknown
    forbidden_if: unknown
  - template: 10002  # row 10
    sentence: b016746db772
    note: The closing bracket that is left shows that "and" binds the last two parts.
    required_if: >-
      value_is(row_of("10001", "4"), "113957", "DCM") or
      (value_is(row_of("10001", "2"), "113704", "DCM") and absent(row_of("10001", "4")))
    forbidden_if: >-
      not (value_is(row_of("10001", "4"), "113957", "DCM") or
      (value_is(row_of("10001", "2"), "113704", "DCM") and absent(row_of("10001", "4"))))
  - template: 10002  # row 12
    sentence: c5fc598557bf
    note: The closing bracket that is left shows that "and" binds the last two parts.
    required_if: >-
      value_is(row_of("10001", "4"), "113958", "DCM") or
      value_is(row_of("10001", "4"), "113957", "DCM") or
      (value_is(row_of("10001", "2"), "113704", "DCM") and absent(row_of("10001", "4")))
    forbidden_if: >-
      not (value_is(row_of("10001", "4"), "113958", "DCM") or
      value_is(row_of("10001", "4"), "113957", "DCM") or
      (value_is(row_of("10001", "2"), "113704", "DCM") and absent(row_of("10001", "4"))))
  - template: [10002, 10012, 10041]  # rows 14; 13; 10
    sentence: 0cbe47e3aabd
    note: Only these items would name a second device.
    required_if: unknown
  - template: 10003  # row 5
    sentence: 8e42131f55b5
    note: Depends on the images, which are other data sets.
    required_if: unknown
  - template: 10003  # row 17b
    sentence: 3bf4efa60ca3
    note: The schema does not say which anatomy is paired.
    forbidden_if: unknown
  - template: 10003A  # rows 1, 2, 3
    sentence: fe6efdf262db
    note: Depends on what the equipment knows or does, which only this item shows.
    required_if: unknown
  - template: 10003A  # row 5
    sentence: cde67d79141d
    note: Depends on what the equipment knows or does, which only this item shows.
    required_if: unknown
    forbidden_if: unknown
  - template: 10003B  # row 8
    sentence: f16f716b15ae
    note: Only this item shows that the count is an estimate.
    required_if: unknown
    forbidden_if: unknown
  - template: 10003B  # row 15
    sentence: e3e901aa4d3b
    note: Rows 12 and 14 are both needed to stand in for this one, so "or" is read as either.
    required_if: absent(row("12")) or absent(row("14"))
  - template: [10003B, 10013, 10042]  # rows 27; 39; 47
    sentence: 45ecd3b4a7c5
    note: Only these items would name a second device.
    required_if: unknown
  - template: 10004  # rows 1, 3
    sentence: 49ca6d91cf12
    note: >-
      With two planes, the event may be of the other one. With a source such as MPPS, events may be
      left out (TID 10001 row 14).
    required_if: >-
      value_is(row_of("10003", "7"), "44491008", "SCT") and (absent(row_of("10001", "12")) or
      unknown)
    forbidden_if: >-
      present(row_of("10003", "7")) and not value_is(row_of("10003", "7"), "44491008", "SCT") and
      not (value_is(row_of("10001", "18"), "113858", "DCM") or
      value_is(row_of("10001", "18"), "113866", "DCM") or
      value_is(row_of("10001", "18"), "113867", "DCM"))
  - template: 10004  # row 2
    sentence: 28ef1005f173
    note: >-
      With two planes, the event may be of the other one. With a source such as MPPS, events may be
      left out (TID 10001 row 14).
    required_if: >-
      value_is(row_of("10003", "7"), "44491008", "SCT") and (absent(row_of("10001", "12")) or
      unknown) and any(not value_is(x, "113858", "DCM") for x in row_of("10001", "18"))
    forbidden_if: >-
      (present(row_of("10003", "7")) and not value_is(row_of("10003", "7"), "44491008", "SCT") and
      not (value_is(row_of("10001", "18"), "113858", "DCM") or
      value_is(row_of("10001", "18"), "113866", "DCM") or
      value_is(row_of("10001", "18"), "113867", "DCM"))) or (present(row_of("10001", "18")) and
      all(value_is(x, "113858", "DCM") for x in row_of("10001", "18")))
  - template: [10007, 10041]  # rows 3; 26
    sentence: 509984d5d0b5
    note: The events need not record the distance.
    forbidden_if: unknown
  - template: 10007  # row 5
    sentence: 2a5e37c64794
    note: Two of the three doses are rows of TID 10004, in the same container.
    required_if: >-
      (present(row("2")) or present(row_of("10004", "2")) or present(row_of("10004", "5"))) and
      absent(row("6"))
  - template: 10007  # row 6
    sentence: 070d814965bf
    note: Two of the three doses are rows of TID 10004, in the same container.
    required_if: >-
      (present(row("2")) or present(row_of("10004", "2")) or present(row_of("10004", "5"))) and
      absent(row("5"))
  - template: 10012  # row 3a
    sentence: 80e7b51a8d77
    note: All the events name one phantom.
    forbidden_if: >-
      present(row_of("10013", "23")) and same(row_of("10013", "23").ConceptCodeSequence)
  - template: 10013  # row 6c
    sentence: 31d6829e9a97
    note: Depends on the images, which are other data sets.
    required_if: unknown
  - template: 10014  # row 8
    sentence: 82be198915eb
    note: Rows 4 to 7 are those of this template.
    required_if: present(row("4", "5", "6", "7")) or present(row_of("10013", "34e"))
  - template: 10015  # row 1
    sentence: e948522781fe
    note: Depends on what the equipment knows or does, which only this item shows.
    required_if: unknown
  - template: 10015  # row 6
    sentence: 51339c2ceb0e
    note: The estimate is the value of this very item.
    required_if: unknown
  - template: 10015  # row 7
    sentence: eb17ae228059
    note: The estimate is the value of this very item.
    required_if: unknown
  - template: 10015  # row 8
    sentence: 4e4212826a4e
    note: A limit that is not configured is not exceeded. An excess may be rounded away.
    forbidden_if: >-
      not ((present(row("4")) and row("6").NumericValue >= row("4").NumericValue) or
      (present(row("5")) and row("7").NumericValue >= row("5").NumericValue))
  - template: 10015  # row 9
    sentence: 4661dda4573e
    note: A limit that is not configured is not exceeded.
    required_if: >-
      (present(row("4")) and row("6").NumericValue > row("4").NumericValue) or (present(row("5"))
      and row("7").NumericValue > row("5").NumericValue)
  - template: 10015  # row 10
    sentence: 330b518da0e9
    note: Depends on what the equipment knows or does, which only this item shows.
    required_if: unknown
  - template: 10015  # row 15
    sentence: 374ff34e062a
    note: The estimate is the value of this very item.
    required_if: unknown
  - template: 10015  # row 16
    sentence: 22c85ae5024e
    note: The estimate is the value of this very item.
    required_if: unknown
  - template: 10015  # rows 17, 18
    sentence: 81a0aef3a70a
    note: A limit that is not configured is not exceeded. An excess may be rounded away.
    forbidden_if: >-
      not ((present(row("13")) and row("15").NumericValue >= row("13").NumericValue) or
      (present(row("14")) and row("16").NumericValue >= row("14").NumericValue))
  - template: 10033  # row 4
    sentence: 9856cd3a740f
    note: A fact of the model or the calculation that only this item shows.
    required_if: unknown
    forbidden_if: unknown
  - template: 10033  # row 14
    sentence: 2f4968363c30
    note: A fact of the model or the calculation that only this item shows.
    required_if: unknown
  - template: 10033  # row 15
    sentence: ed19c6112216
    note: A fact of the model or the calculation that only this item shows.
    required_if: unknown
  - template: 10033  # row 16
    sentence: 4bfcd25574f1
    note: A fact of the model or the calculation that only this item shows.
    required_if: unknown
  - template: 10033  # row 17
    sentence: 10269e645adf
    note: A fact of the model or the calculation that only this item shows.
    required_if: unknown
  - template: 10033  # row 18
    sentence: 9888cc0ab6d3
    note: A fact of the model or the calculation that only this item shows.
    required_if: unknown
  - template: 10033  # row 19
    sentence: 44f80da12cc6
    note: A fact of the model or the calculation that only this item shows.
    required_if: unknown
  - template: 10033  # row 20
    sentence: 8adce9b1b072
    note: A fact of the model or the calculation that only this item shows.
    required_if: unknown
  - template: 10033  # row 21
    sentence: 2a5be8f8ca5c
    note: A fact of the model or the calculation that only this item shows.
    forbidden_if: unknown
  - template: 10033  # row 24
    sentence: a70995098139
    note: The frame of reference is in another data set.
    required_if: present(row("8", "9", "10")) and unknown
    forbidden_if: absent(row("8", "9", "10")) or unknown
  - template: 10033  # row 25
    sentence: 5822ed1c56d8
    note: A fact of the model or the calculation that only this item shows.
    required_if: unknown
  - template: 10033  # row 28
    sentence: c42a325448a3
    note: A fact of the model or the calculation that only this item shows.
    required_if: unknown
  - template: 10033  # row 39
    sentence: b67e5b798333
    note: The frame of reference is in another data set.
    required_if: present(row("33", "34", "35")) and unknown
    forbidden_if: absent(row("33", "34", "35")) or unknown
  - template: 10042  # row 7
    sentence: 391357f1a354
    note: Depends on the images, which are other data sets.
    required_if: unknown
  - template: 10042  # row 24
    sentence: 55ecfc3acd74
    note: Only this item shows that the count is an estimate.
    required_if: unknown
    forbidden_if: unknown
  - template: 10042  # row 40
    sentence: 828ea9d2bd64
    note: >-
      The raw data need not be in DICOM. Its code is a value of row 39, though the text says 34.
    required_if: >-
      value_is(row("39"), "113982", "DCM") or value_is(row("39"), "113984", "DCM") or unknown
  - template: 10043  # row 9
    sentence: 47fc21ec492e
    note: Depends on what the equipment knows or does, which only this item shows.
    required_if: unknown
  - template: 10043  # row 10
    sentence: 2eb639271896
    note: Depends on what the equipment knows or does, which only this item shows.
    required_if: unknown
  - template: 10043  # row 15
    sentence: ab084c5b3361
    note: Only this item shows that a position is known.
    required_if: present(row("10")) and unknown
  - template: 10051  # row 7
    sentence: a2c4029e2fb5
    note: With several sources, the point may be that of another one.
    required_if: >-
      (present(row_of("10041", "21")) or present(row_of("10041", "22"))) and
      (same(row_of("10041", "2").TextValue, row("4").TextValue) or unknown)
  - template: 10051  # row 9
    sentence: 12bd636cfd03
    note: Depends on what the equipment knows or does, which only this item shows.
    required_if: unknown
  - template: 10052  # row 4
    sentence: 0b034e6b8788
    note: Depends on what the equipment knows or does, which only this item shows.
    required_if: unknown
  - template: 10054  # row 10
    sentence: 26f37d7ecdd4
    note: The schema does not say which anatomy is paired.
    forbidden_if: unknown
  - template: 11002  # row 6
    sentence: e165ea061fb6
    note: There is a second component beside this one.
    required_if: >-
      any(concept_is(x, "130191", "DCM") and not same(x, parent) for x in children(row("1")))
  - template: 11002  # row 7
    sentence: b18725176639
    note: The text lacks an equals sign.
    forbidden_if: not concept_is(top, "130226", "DCM")
  - template: 11003  # row 10
    sentence: 20d0ca1288d1
    note: Row 4 is that of TID 11007, as in row 9. Here it is a number.
    required_if: >-
      value_is(row_of("11007", "4"), "130173", "DCM") and concept_is(top, "130227", "DCM")
    forbidden_if: not concept_is(top, "130227", "DCM")
  - template: 11020  # row 11
    sentence: fb9e7c7a6602
    note: Depends on other documents.
    required_if: unknown
    forbidden_if: unknown
  - template: 11022  # row 7
    sentence: b3889f9bba9b
    note: Only this item shows that the syringe can be identified.
    forbidden_if: unknown
