# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast X-Ray Isocenter Reference System
table: C.8.31.6-1
section: C.8.31.6
attributes:
  - keyword: IsocenterReferenceSystemSequence
    type: 1
    items: 1
    attributes:
      - keyword: XRaySourceIsocenterPrimaryAngle
        type: 1
      - keyword: XRaySourceIsocenterSecondaryAngle
        type: 1
      - keyword: BreastSupportIsocenterPrimaryAngle
        type: 1
      - keyword: BreastSupportIsocenterSecondaryAngle
        type: 1
      - keyword: BreastSupportXPositionToIsocenter
        type: 1C
        required_if: PresentationIntentType == "FOR PROCESSING"
        otherwise: allowed
        sentence: aea4261ff9a1
      - keyword: BreastSupportYPositionToIsocenter
        type: 1C
        required_if: PresentationIntentType == "FOR PROCESSING"
        otherwise: allowed
        sentence: aea4261ff9a1
      - keyword: BreastSupportZPositionToIsocenter
        type: 1C
        required_if: PresentationIntentType == "FOR PROCESSING"
        otherwise: allowed
        sentence: aea4261ff9a1
      - keyword: DetectorIsocenterPrimaryAngle
        type: 1
      - keyword: DetectorIsocenterSecondaryAngle
        type: 1
      - keyword: DetectorXPositionToIsocenter
        type: 1C
        required_if: PresentationIntentType == "FOR PROCESSING"
        otherwise: allowed
        sentence: aea4261ff9a1
      - keyword: DetectorYPositionToIsocenter
        type: 1C
        required_if: PresentationIntentType == "FOR PROCESSING"
        otherwise: allowed
        sentence: aea4261ff9a1
      - keyword: DetectorZPositionToIsocenter
        type: 1C
        required_if: PresentationIntentType == "FOR PROCESSING"
        otherwise: allowed
        sentence: aea4261ff9a1
      - keyword: DetectorActiveAreaTLHCPosition
        type: 1C
        required_if: PresentationIntentType == "FOR PROCESSING"
        otherwise: allowed
        sentence: aea4261ff9a1
      - keyword: DetectorActiveAreaOrientation
        type: 1C
        required_if: PresentationIntentType == "FOR PROCESSING"
        otherwise: allowed
        sentence: aea4261ff9a1
