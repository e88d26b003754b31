# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Photoacoustic Reconstruction
table: C.8.34.4-1
section: C.8.34.4
attributes:
  - keyword: SoundSpeedCorrectionMechanismCodeSequence
    type: 1
    attributes:
      - include: code_sequence
      - keyword: ObjectSoundSpeed
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 70ba1dc085c7
      - keyword: AcousticCouplingMediumSoundSpeed
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 1146e21374dd
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 8f416da05261
        attributes:
          - include: image_sop_instance_reference
