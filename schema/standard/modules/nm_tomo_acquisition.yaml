# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: NM Tomo Acquisition
table: C.8-12
section: C.8.4.12
attributes:
  - keyword: RotationInformationSequence
    type: 2
    items: 0-n
    checks:
      - require: count(this) == NumberOfRotations
        sentence: e52ac9a69f07
    paragraph: para_04e98442-6e26-411a-b686-065c6b94aa53
    attributes:
      - keyword: StartAngle
        type: 1
        paragraph: para_37bdff8b-c1a8-4418-a8b0-a2b29d5cddb5
      - keyword: AngularStep
        type: 1
        paragraph: para_eb3a7599-adfd-403e-933e-fc029cd6381f
      - keyword: RotationDirection
        type: 1
        enumerated:
          - CW
          - CC
        paragraph: para_a777372f-f170-4ffc-b7d9-48e3686b4190
      - keyword: ScanArc
        type: 1
        checks:
          - require: this > 0
            sentence: e8a7bef54da2
        paragraph: para_2ead62a3-dc77-45c7-92e5-70b5e1543d6f
      - keyword: ActualFrameDuration
        type: 1
        paragraph: para_3d32bf28-0136-4aa7-8320-0ade6f3078ea
      - keyword: RadialPosition
        type: 3
        paragraph: para_ff25ee84-e591-4e56-a491-c80022136454
      - keyword: DistanceSourceToDetector
        type: 2C
        required_if: ImageType[4] == "TRANSMISSION"
        sentence: 1b20fbf86c05
        paragraph: para_02244e27-a88b-4ce8-8428-b428d18d8932
      - keyword: NumberOfFramesInRotation
        type: 1
        paragraph: para_e3266c75-494c-4892-a815-f6d0124f7320
      - keyword: TableTraverse
        type: 3
        paragraph: para_aedaf585-868c-42c6-921e-3de063085f46
      - keyword: TableHeight
        type: 3
        paragraph: para_acfbb5b5-9d57-4fc6-b756-65cd29f7bacf
  - keyword: TypeOfDetectorMotion
    type: 3
    enumerated:
      - STEP AND SHOOT
      - CONTINUOUS
      - ACQ DURING STEP
    paragraph: para_e8edb08e-f0ca-4956-bbbb-f2d67d67c415
