# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: UV Mapping
table: C.27.6-1
section: C.27.6
attributes:
  - keyword: UVMappingSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ReferencedSurfaceNumber
        type: 1C
        required_if: present(SurfaceSequence) and count(SurfaceSequence) > 1
        sentence: ea86efdf62bf
      - keyword: TextureLabel
        type: 1
      - keyword: UValueData
        type: 1
      - keyword: VValueData
        type: 1
      - keyword: ReferencedTextureSequence
        type: 1
        items: 1
        attributes:
          - include: image_sop_instance_reference
