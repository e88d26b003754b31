# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Subjective Refraction Measurements
table: C.8.25.11-1
section: C.8.25.11
attributes:
  - keyword: SubjectiveRefractionRightEyeSequence
    type: 1C
    required_if: fact(right_eye_measured)
    sentence: 7be89dc323ae
    items: 1
    paragraph: para_60c2645f-f14a-4943-9831-62e8a06b06c3
    attributes:
      - include: subjective_refraction_measurements_macro
        paragraph: para_e3cc0a3b-41aa-4676-9bce-5f81e205dc17
  - keyword: SubjectiveRefractionLeftEyeSequence
    type: 1C
    required_if: fact(left_eye_measured)
    sentence: 5e7eb9e3f5ce
    items: 1
    paragraph: para_654794ee-fb78-4396-9c33-c3935c8e3d78
    attributes:
      - include: subjective_refraction_measurements_macro
        paragraph: para_592334e4-241d-4f53-8655-d3faac99476f
  - keyword: DistancePupillaryDistance
    type: 3
    paragraph: para_a21090c3-6b73-4926-b220-9f90535dbd65
  - keyword: NearPupillaryDistance
    type: 3
    paragraph: para_636e9a2e-2815-430c-9b72-42e95308a06e
  - keyword: IntermediatePupillaryDistance
    type: 3
    paragraph: para_80e15bed-42fa-4bcc-bb1b-a312424884fe
  - keyword: OtherPupillaryDistance
    type: 3
    paragraph: para_ff077ff4-75a8-433a-a22f-b059be8ef047
