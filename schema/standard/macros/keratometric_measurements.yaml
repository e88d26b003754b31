# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Keratometric Measurements
table: C.8.25.10-2
section: C.8.25.10.1.1
attributes:
  - keyword: SteepKeratometricAxisSequence
    type: 1
    items: 1
    paragraph: para_25a922c9-9975-4693-8401-a71d21645eb6
    attributes:
      - keyword: RadiusOfCurvature
        type: 1
        paragraph: para_3768becd-8da0-4bba-af89-03b027425c91
      - keyword: KeratometricPower
        type: 1
        paragraph: para_1d30b291-0ee0-47e9-ac03-89c0a7297402
      - keyword: KeratometricAxis
        type: 1
        paragraph: para_a08a040f-7675-4ae4-8c9e-e6c6a1dc53d1
  - keyword: FlatKeratometricAxisSequence
    type: 1
    items: 1
    paragraph: para_f4c20eca-76a1-4960-ba87-3c77410f6a2d
    attributes:
      - keyword: RadiusOfCurvature
        type: 1
        paragraph: para_8365e32a-e580-42e7-84fe-26283791b9c2
      - keyword: KeratometricPower
        type: 1
        paragraph: para_db66eabe-7ffe-42b9-a144-72b297be8ac4
      - keyword: KeratometricAxis
        type: 1
        paragraph: para_5dc6062c-683a-400a-a4b6-1e3eb38d05f5
