# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Photoacoustic Reconstruction
table: C.8.34.4-1
section: C.8.34.4
attributes:
  - keyword: SoundSpeedCorrectionMechanismCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
      - keyword: ObjectSoundSpeed
        type: 1C
        required_if: missing
        otherwise: unknown
        sentence: 74e3184d2ef3
        gap: true
      - keyword: AcousticCouplingMediumSoundSpeed
        type: 1C
        required_if: missing
        otherwise: unknown
        sentence: 74e3184d2ef3
        gap: true
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: missing
        otherwise: unknown
        sentence: 74e3184d2ef3
        gap: true
        items: 1
        attributes:
          - include: image_sop_instance_reference
