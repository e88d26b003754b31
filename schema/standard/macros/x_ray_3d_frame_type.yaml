# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray 3D Frame Type
table: C.8.21.5.1-1
section: C.8.21.5.1
attributes:
  - keyword: XRay3DFrameTypeSequence
    type: 1
    attributes:
      - keyword: FrameType
        type: 1
      - include: common_ct_mr_and_photoacoustic_image_description
      - keyword: ReconstructionIndex
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 67007315f3b4
