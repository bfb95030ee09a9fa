inputs:
  bedplate.material:
    title: Bedplate material
    kind: material
    measure: What the bedplate is made of.
  bedplate.span:
    title: Bedplate span
    symbol: l
    kind: length
    measure: Across the engine, between the two rows of studs that hold the frame.
  bedplate.section_modulus:
    title: Bedplate section modulus
    symbol: W
    kind: volume
    measure: Of one cross girder, cut under the middle of its main bearing; second moment over the distance to the farthest fibre.

  bedplate.studs.count:
    title: Number of frame studs
    symbol: i
    kind: count
    measure: Between the bedplate and the frame of one cylinder, both sides together. Of a one-legged frame, count only those of the cast leg.
  bedplate.studs.core_diameter:
    title: Frame stud core diameter
    symbol: d_k
    kind: length
    sizes: thread-core
    measure: At the root of the thread.
