# What makers of parts and builders of engines publish about clearances. Lengths are as the source gives them.
references:
  supertech-gaps:
    short: Supertech
    cite: Supertech, Piston and ring gap
    url: https://supertech.svmdev1.com/piston-and-ring-gap
    statement: >-
      The top gap is 0.0045 of the bore for street use, 0.0050 with moderate boost, 0.0055 for racing and 0.0065 for boosted
      racing. The second gap is 1.25 times the top one, and the oil ring's at least 0.015 in.
  wiseco-gaps:
    short: Wiseco
    cite: Wiseco, Everything you need to know about ring gap, as quoted on RamForum
    url: https://www.ramforum.com/threads/2014-ram-rc-swb-1500-4x4-rebuild.170447/post-2402670
    statement: >-
      The top gap is 0.004 of the bore for street use, 0.005 for a modified engine, 0.0055 for racing, 0.006 for racing with
      a turbocharger and 0.007 with a supercharger. The second gap is 0.005 to 0.0063 of the bore.
  kb-gaps:
    short: United Engine
    cite: United Engine & Machine, instructions for KB pistons, Calculating ring end gap
    url: https://info.5y1.org/468-sbc-racing-engines_1_e469ee.html
    statement: >-
      The top gap of an unblown street engine is 0.0065 of the bore, which the sheet rounds to 0.026 in for a bore of
      4.030 in. The second gap is at least 0.004 of the bore, or 0.005 with boost.
  hastings-gaps:
    short: Hastings
    cite: Hastings Piston Rings, Oversize cylinders
    url: https://www.hastingspistonrings.com/tech_tip/oversize-cylinders/
    statement: A gap of more than 0.008 of the bore shows that the ring is too small for its cylinder.
  chp-gaps:
    short: Chevy High Performance
    cite: Chevy High Performance, File-fitting piston rings
    url: http://chevyhighperformance.automotive.com/10071/0706ch-file-fitting-pistons/index.html
    statement: The rails of an oil ring have a gap of 0.018 to 0.060 in.
  hastings-grooves:
    short: Hastings
    cite: Hastings Piston Rings, Ring groove depths of piston rings
    url: https://www.hastingspistonrings.com/tech_tip/ring-groove-depths-of-piston-rings/
    statement: A compression ring must sink below the land. An oil ring needs a back clearance of at least 0.015 in.
  engine-build:
    short: engine-build.com
    cite: engine-build.com, calculators for ring gap, quench and compression ratio (a hobby site that names no source)
    url: https://engine-build.com/calculators/compression-ratio
    statement: >-
      Its usual bore is 4.030 in. Piston to wall: cast 0.001 to 0.002 in, hypereutectic 0.0008 to 0.0015, forged 4032
      0.002 to 0.003, forged 2618 0.0035 to 0.005. Piston to head: 0.035 to 0.045 in with steel rods and 0.050 to 0.060
      with aluminium ones. The dynamic compression ratio for pump petrol is 7.5 to 8.5.
  skirt-coating:
    short: MS Motorservice
    cite: MS Motorservice, Plastic deformation of the piston in the running-in phase
    url: https://www.ms-motorservice.com/trbfep/en/technipedia/plastic-deformation-of-the-piston-in-the-running-in-phase-909
    statement: A piston that is measured over the coating of its skirt is larger by twice the coating, which is about 0.015 mm thick.
  iron-pistons:
    short: SpeedTalk
    cite: SpeedTalk forum, Clearance for cast iron piston
    url: https://www.speed-talk.com/forum/viewtopic.php?f=1&t=55071
    statement: >-
      One builder guesses at 0.001 of the bore for a tapered and cam-ground piston, and 0.002 for a round one. Another fits
      0.005 to 0.007 in to old engines like the one in question, whose piston is of 2.375 in.
  bearing-clearances:
    short: Bearing clearance guide
    cite: How much clearance do your bearings need?, a bearing maker's leaflet; Mopar Muscle, Clevite engine bearing guide
    url: https://www.scribd.com/doc/313903479/Bearings-Clearances
    statement: >-
      A safe start is 0.00075 to 0.0010 of the journal's diameter. A high-performance engine gets 0.0005 in more than the
      larger figure.
  aluminium-rods:
    short: R&R Racing
    cite: R&R Racing Products, Installation instructions for aluminium connecting rods
    url: https://blog.rrconnectingrods.com/connecting-rod-installations/
    statement: >-
      The bearing clearance is at least 0.0025 in. The side clearance is 0.012 to 0.035 in for one rod on a crankpin, and
      0.020 to 0.060 in for a pair.
  mgp-rods:
    short: MGP
    cite: MGP Connecting Rods, Technical advice
    url: http://www.mgpconnectingrods.com/technical-advice.html
    statement: The bearing clearance of its rods for drag racing is 0.0030 to 0.0035 in.
  steel-rod-side-clearance:
    short: Car Craft
    cite: Car Craft, World guide to blueprinting; Mustang & Fords, Boss 302 engine build
    url: http://www.carcraft.com/howto/ccrp_0509_how_to_blueprint/crank.html
    statement: A pair of steel rods has a side clearance of 0.010 to 0.020 in, and at most 0.023 in.
  rhs-valve-clearance:
    short: RHS
    cite: Racing Head Service, Checking piston-to-valve clearance
    url: https://it.scribd.com/document/115655282/Piston-to-Valve-Clearance
    statement: The least clearance is 0.080 in for an inlet valve and 0.100 in for an exhaust valve, and 0.030 in more with aluminium rods.
  hughes-springs:
    short: Hughes Engines
    cite: Hughes Engines, Camshaft installation commandments
    url: https://moparconnectionmagazine.com/hughes-engines-tech-center-camshaft-installation-commandments/
    statement: A spring must have at least 0.060 in of travel left at full lift.
  stainless-wire:
    short: Engineers Edge
    cite: Engineers Edge, Spring materials, modulus of elasticity used in torsion and tension
    url: https://host.engineersedge.com/materials/spring_materials_modulus_of_elasticity_14618.htm
    statement: Stainless wire of types 302, 304 and 316 has a shear modulus of 10 million psi, and other spring steels about 11 to 12 million.
  compression-ratios:
    short: Compression ratios
    cite: MoparWiki, Engine compression; Jalopnik, Why diesel engines have higher compression ratios; Everything2, Compression ratio
    url: https://moparwiki.com/index.php?oldid=85960&title=Engine_compression
    statement: >-
      Petrol engines typically have 8 to 12, and a few production engines 14. Diesels have 14 or more, and sometimes 24.
  racing-compression:
    short: Mototune
    cite: Mototune, The cylinder head, part 2
    url: http://mototune14.blogspot.fr/2011/02/cylinder-head-part2.html
    statement: A Yamaha TZ250 two-stroke road racer has a compression ratio of about 15, taken over its whole stroke.
  boosted-compression:
    short: Harry Pyle
    cite: H. Pyle, Calculation scheme on superchargers
    url: http://www.mg-tabc.org/supercharger/sc-harry-pyle.htm
    statement: Boost raises the effective compression ratio by the square root of the ratio of absolute pressures.
  bore-wear-limits:
    short: Workshop manuals
    cite: Workshop manuals of the Honda NHX110, GM 4.3, Yanmar 3JH4E, Chevrolet Joy, Yamaha F25, Cadillac 4.6 and Suzuki Jimny
    url: https://easymanua.ls/honda/nhx110/manual?p=12
    statement: >-
      Their wear limits for a bore's out-of-round are 0.05, 0.05, 0.03, 0.05, 0.08, 0.10 and 0.10 mm, and for its taper
      0.05, 0.025, 0.03, 0.10, 0.08, 0.10 and 0.10 mm. New bores of the GM, Yanmar and Cadillac are within 0.01 to 0.025 mm.
  crankshaft-wear-limits:
    short: Workshop manuals
    cite: Workshop manuals of the Toyota 2AZ-FE and 2GR-FSE, Ford 3.8, Suzuki 1.8 and DF40, and Nissan TD27
    url: https://www.easymanua.ls/suzuki/df-40/manual?p=17
    statement: >-
      Their limits for a journal's out-of-round are 0.003, 0.02, 0.015, 0.01, 0.01 and 0.02 mm, and those for its taper are
      much the same. Their limits for runout are 0.03, 0.06, 0.05, 0.06, 0.04 and 0.10 mm.
  pin-wear-limits:
    short: Workshop manuals
    cite: Workshop manuals of the Honda NHX110, Suzuki 2.0, Yamaha VMX12 and Nissan TD27
    url: https://easymanua.ls/honda/nhx110/manual?p=12
    statement: Their wear limits for the pin's clearance in the piston are 0.02, 0.05, 0.072 and 0.10 mm. New, it is at most 0.024 mm.
  head-wear-limits:
    short: Workshop manuals
    cite: Workshop manuals of the Honda NHX110, Suzuki RM125, Audi 2.0, Kohler CH980, Cadillac 4.6 and Mazda 3.0
    url: https://easymanua.ls/honda/nhx110/manual?p=12
    statement: The first four allow a head to be out of flat by 0.05 to 0.076 mm. The last two allow 0.10 and 0.15 mm on the block's face.
