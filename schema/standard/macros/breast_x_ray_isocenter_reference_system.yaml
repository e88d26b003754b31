# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Breast X-Ray Isocenter Reference System
table: C.8.31.6-1
section: C.8.31.6
attributes:
  - keyword: IsocenterReferenceSystemSequence
    type: 1
    items: 1
    paragraph: para_fc5d6bf6-8bb7-4d62-b9dd-86a5d5a7738a
    attributes:
      - keyword: XRaySourceIsocenterPrimaryAngle
        type: 1
        paragraph: para_2b932e96-017a-4444-8d07-c3548148068c
      - keyword: XRaySourceIsocenterSecondaryAngle
        type: 1
        paragraph: para_d556aabf-f31d-4a06-af34-0966de52fba6
      - keyword: BreastSupportIsocenterPrimaryAngle
        type: 1
        paragraph: para_8fa201b5-99e7-405e-b510-e17347bbf0e7
      - keyword: BreastSupportIsocenterSecondaryAngle
        type: 1
        paragraph: para_bec6bb93-1e09-449d-b95f-ebcf36792ceb
      - keyword: BreastSupportXPositionToIsocenter
        type: 1C
        required_if: PresentationIntentType == "FOR PROCESSING"
        otherwise: allowed
        sentence: aea4261ff9a1
        paragraph: para_ebf6847f-c6f5-4e87-a26c-63699861d11b
      - keyword: BreastSupportYPositionToIsocenter
        type: 1C
        required_if: PresentationIntentType == "FOR PROCESSING"
        otherwise: allowed
        sentence: aea4261ff9a1
        paragraph: para_60db92db-cc37-413f-9f69-bf5274514cbe
      - keyword: BreastSupportZPositionToIsocenter
        type: 1C
        required_if: PresentationIntentType == "FOR PROCESSING"
        otherwise: allowed
        sentence: aea4261ff9a1
        paragraph: para_3555b941-7ea0-409b-85d4-44f5bc142f3b
      - keyword: DetectorIsocenterPrimaryAngle
        type: 1
        paragraph: para_7779fab7-615e-4eb4-925d-07ab7630235a
      - keyword: DetectorIsocenterSecondaryAngle
        type: 1
        paragraph: para_96913c3b-e2ca-4fa5-8a2e-f111b2f51851
      - keyword: DetectorXPositionToIsocenter
        type: 1C
        required_if: PresentationIntentType == "FOR PROCESSING"
        otherwise: allowed
        sentence: aea4261ff9a1
        paragraph: para_5aaafbf2-5350-4eba-8b69-e9acba79b8dc
      - keyword: DetectorYPositionToIsocenter
        type: 1C
        required_if: PresentationIntentType == "FOR PROCESSING"
        otherwise: allowed
        sentence: aea4261ff9a1
        paragraph: para_e27c67cf-905e-45da-87d2-52f16ec957db
      - keyword: DetectorZPositionToIsocenter
        type: 1C
        required_if: PresentationIntentType == "FOR PROCESSING"
        otherwise: allowed
        sentence: aea4261ff9a1
        paragraph: para_084d505f-cc72-4e36-b393-060d7847cf86
      - keyword: DetectorActiveAreaTLHCPosition
        type: 1C
        required_if: PresentationIntentType == "FOR PROCESSING"
        otherwise: allowed
        sentence: aea4261ff9a1
        paragraph: para_36bba2fe-9e7d-4d42-b75a-2a77174f141f
      - keyword: DetectorActiveAreaOrientation
        type: 1C
        required_if: PresentationIntentType == "FOR PROCESSING"
        otherwise: allowed
        sentence: aea4261ff9a1
        paragraph: para_4f1b1f5e-35a1-4f74-b7b4-a4f9929371ed
