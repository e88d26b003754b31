# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Autorefraction Measurements
table: C.8.25.9-1
section: C.8.25.9
attributes:
  - keyword: AutorefractionRightEyeSequence
    type: 1C
    required_if: fact(right_eye_measured)
    sentence: 7be89dc323ae
    items: 1
    paragraph: para_2ccc7b03-ac0d-40e5-ad78-22fc5350c48d
    attributes:
      - keyword: SpherePower
        type: 1
        paragraph: para_a15c0a12-5b26-4028-a8fb-4fc07f4dff9d
      - include: cylinder_sequence
        paragraph: para_4e160d6d-4bd1-4ab0-9944-eb92d0d98d0d
      - keyword: PupilSize
        type: 3
        paragraph: para_8e6301fe-d274-45bd-8ff5-1347d90e89d2
      - keyword: CornealSize
        type: 3
        paragraph: para_5ffb5de2-09d0-4983-b21d-10d05dfd0043
      - keyword: VertexDistance
        type: 3
        paragraph: para_2df61726-0363-4608-b1a6-bb56d7713dc2
  - keyword: AutorefractionLeftEyeSequence
    type: 1C
    required_if: fact(left_eye_measured)
    sentence: 5e7eb9e3f5ce
    items: 1
    paragraph: para_0c0489d5-4a6c-4c93-9ba8-d275d3f76a96
    attributes:
      - keyword: SpherePower
        type: 1
        paragraph: para_3acaa5a6-c623-445a-ad28-6d1ae50df8b4
      - include: cylinder_sequence
        paragraph: para_bf9d269a-f310-4281-8923-2efb78f8cfce
      - keyword: PupilSize
        type: 3
        paragraph: para_9e19f6de-471e-4a2c-a3e5-e04c36767963
      - keyword: CornealSize
        type: 3
        paragraph: para_e41081d0-ce02-47ad-8815-9e3d0ad5b1a7
      - keyword: VertexDistance
        type: 3
        paragraph: para_a5b6a9dd-adfc-4813-a2eb-cac3d204109d
  - keyword: DistancePupillaryDistance
    type: 3
    paragraph: para_bd27c985-a201-4880-ae23-4683ada8c3d4
  - keyword: NearPupillaryDistance
    type: 3
    paragraph: para_1033bc64-6e8d-4693-bf08-3668a5c66d84
