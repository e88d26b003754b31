# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Breast X-Ray Geometry
table: C.8.31.4-1
section: C.8.31.4
attributes:
  - keyword: XRayGeometrySequence
    type: 1
    items: 1
    paragraph: para_31ea5de2-a236-4656-aa9c-73de8154d346
    attributes:
      - keyword: DistanceSourceToDetector
        type: 1C
        required_if: PresentationIntentType == "FOR PROCESSING"
        otherwise: allowed
        sentence: aea4261ff9a1
        paragraph: para_4f19b1c1-1c34-4472-a09d-9a478c8c5170
      - keyword: DistanceSourceToPatient
        type: 1C
        required_if: PresentationIntentType == "FOR PROCESSING"
        otherwise: allowed
        sentence: aea4261ff9a1
        paragraph: para_1b9713ae-249e-48a4-9071-5e40038b6345
      - keyword: DistanceSourceToIsocenter
        type: 1C
        required_if: PresentationIntentType == "FOR PROCESSING"
        otherwise: allowed
        sentence: aea4261ff9a1
        paragraph: para_f9da6a7c-e993-4709-b0d3-d810291c7992
      - keyword: DistanceSourceToEntrance
        type: 3
        paragraph: para_89a9db44-a47d-48e1-959b-e925cc45dfc3
      - keyword: EstimatedRadiographicMagnificationFactor
        type: 1
        paragraph: para_88609dec-518b-4800-b7ba-8fe80fbc5d61
