# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Dermoscopic Image
table: C.8.12.13-1
section: C.8.12.13
attributes:
  - keyword: RecognizableVisualFeatures
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: LightSourcePolarization
    type: 2
    enumerated:
      - POLARIZED
      - NON_POLARIZED
  - keyword: EmitterColorTemperature
    type: 2
  - keyword: ContactMethod
    type: 2
    enumerated:
      - CONTACT
      - NON_CONTACT
  - keyword: ImmersionMedia
    type: 2C
    required_if: ContactMethod == "CONTACT"
    sentence: b596b5dda812
    enumerated:
      - ULTRASOUND_GEL
      - ALCOHOL
      - WATER
      - MINERAL_OIL
      - PLASTIC_CAP
  - keyword: OpticalMagnificationFactor
    type: 2
  - keyword: PartialView
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: PartialViewDescription
    type: 3
  - keyword: TrackingID
    type: 1C
    required_if: present(TrackingUID)
    sentence: 4a0dc92cd834
  - keyword: TrackingUID
    type: 1C
    required_if: present(TrackingID)
    sentence: ab84102fe531
