# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast X-Ray Isocenter Reference System
table: C.8.31.6-1
section: C.8.31.6
attributes:
  - keyword: IsocenterReferenceSystemSequence
    type: 1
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
        required_if: unread
        otherwise: unknown
        sentence: 0258358ad91f
      - keyword: BreastSupportYPositionToIsocenter
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 38ce7c43bfd9
      - keyword: BreastSupportZPositionToIsocenter
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 29aed248c2e4
      - keyword: DetectorIsocenterPrimaryAngle
        type: 1
      - keyword: DetectorIsocenterSecondaryAngle
        type: 1
      - keyword: DetectorXPositionToIsocenter
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: e77620d04f6e
      - keyword: DetectorYPositionToIsocenter
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d252ce678826
      - keyword: DetectorZPositionToIsocenter
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: b2e741796f9a
      - keyword: DetectorActiveAreaTLHCPosition
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 9181716e8bc0
      - keyword: DetectorActiveAreaOrientation
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: "0bcb9926820a"
